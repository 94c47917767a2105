<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Predicted point" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="204,121,167,255"/>
            <Option type="QString" name="size" value="2.24"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules>
      <rule description="Predicted point" filter="ELSE">
        <settings>
          <text-style fieldName="id" fontSize="8" fontWeight="75" textColor="27,36,48,255">
            <text-buffer bufferDraw="1" bufferSize="0.5" bufferColor="255,255,255,255"/>
          </text-style>
          <placement placement="0" dist="1.57"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
