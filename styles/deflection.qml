<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="bilinear"/>
    </provider>
    <resamplingStage>provider</resamplingStage>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" classificationMin="-20" classificationMax="20">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" minimumValue="-20" maximumValue="20">
          <item value="-20" color="#463480" label="-20″"/>
          <item value="-15" color="#3a538b" label="-15″"/>
          <item value="-10" color="#2e6f8e" label="-10″"/>
          <item value="-5" color="#23898e" label="-5″"/>
          <item value="0" color="#1fa287" label="0″"/>
          <item value="5" color="#3bbb75" label="5″"/>
          <item value="10" color="#73d056" label="10″"/>
          <item value="15" color="#b8de29" label="15″"/>
          <item value="20" color="#fde725" label="20″"/>
          <rampLegendSettings useContinuousLegend="1" suffix="″"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
