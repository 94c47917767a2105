<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="bilinear"/>
    </provider>
    <resamplingStage>provider</resamplingStage>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" classificationMin="-110" classificationMax="90">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" minimumValue="-110" maximumValue="90">
          <item value="-110" color="#463480" label="-110 m"/>
          <item value="-85" color="#3a538b" label="-85 m"/>
          <item value="-60" color="#2e6f8e" label="-60 m"/>
          <item value="-35" color="#23898e" label="-35 m"/>
          <item value="-10" color="#1fa287" label="-10 m"/>
          <item value="15" color="#3bbb75" label="15 m"/>
          <item value="40" color="#73d056" label="40 m"/>
          <item value="65" color="#b8de29" label="65 m"/>
          <item value="90" color="#fde725" label="90 m"/>
          <rampLegendSettings useContinuousLegend="1" suffix=" m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
