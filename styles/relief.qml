<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="bilinear"/>
    </provider>
    <resamplingStage>provider</resamplingStage>
    <rasterrenderer type="hillshade" band="1" opacity="1" azimuth="315" angle="45" zfactor="0.093">
    </rasterrenderer>
    <brightnesscontrast brightness="-53" contrast="0"/>
  </pipe>
  <blendMode>9</blendMode>
</qgis>
