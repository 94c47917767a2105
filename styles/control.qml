<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Control point" filter="ELSE"/>
      <rule key="1" symbol="1" label="Suspect control point" filter="flag = 1"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="name" value="triangle"/>
            <Option type="QString" name="color" value="86,180,233,255"/>
            <Option type="QString" name="size" value="3.36"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="name" value="triangle"/>
            <Option type="QString" name="color" value="213,94,0,255"/>
            <Option type="QString" name="size" value="4.48"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules>
      <rule description="Suspect control point" filter="flag = 1">
        <settings>
          <text-style fieldName="id" fontSize="8" fontWeight="75" textColor="27,36,48,255">
            <text-buffer bufferDraw="1" bufferSize="0.5" bufferColor="255,255,255,255"/>
          </text-style>
          <placement placement="0" dist="3.14"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
