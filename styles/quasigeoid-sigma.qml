<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="bilinear"/>
    </provider>
    <resamplingStage>provider</resamplingStage>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" classificationMin="0" classificationMax="0.2">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" minimumValue="0" maximumValue="0.2">
          <item value="0" color="#fcf0b2" label="0 m"/>
          <item value="0.025" color="#fec88c" label="0.025 m"/>
          <item value="0.05" color="#fe9d6c" label="0.05 m"/>
          <item value="0.075" color="#f7725c" label="0.075 m"/>
          <item value="0.1" color="#df4a68" label="0.1 m"/>
          <item value="0.125" color="#b0357b" label="0.125 m"/>
          <item value="0.15" color="#802582" label="0.15 m"/>
          <item value="0.175" color="#52137c" label="0.175 m"/>
          <item value="0.2" color="#251255" label="0.2 m"/>
          <rampLegendSettings useContinuousLegend="1" suffix=" m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
