<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Gravity, misfit under 3σ" filter="ELSE"/>
      <rule key="1" symbol="1" label="Gravity, 3σ or more" filter="flag = 0 AND cv_z &gt;= 3"/>
      <rule key="2" symbol="2" label="Suspect gravity point" filter="flag = 1"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="180,190,201,255"/>
            <Option type="QString" name="size" value="0.84"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="230,159,0,255"/>
            <Option type="QString" name="size" value="1.68"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="213,94,0,255"/>
            <Option type="QString" name="size" value="2.52"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules>
      <rule description="Suspect gravity point" filter="flag = 1">
        <settings>
          <text-style fieldName="id" fontSize="8" fontWeight="75" textColor="27,36,48,255">
            <text-buffer bufferDraw="1" bufferSize="0.5" bufferColor="255,255,255,255"/>
          </text-style>
          <placement placement="0" dist="1.76"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
