<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Loop within 2σ" filter="ELSE"/>
      <rule key="1" symbol="1" label="Loop 2σ or more over" filter="flag = 0 AND z &gt;= 2"/>
      <rule key="2" symbol="2" label="Loop 2σ or more under" filter="flag = 0 AND z &lt; -2"/>
      <rule key="3" symbol="3" label="Flagged loop" filter="flag = 1"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="color" value="180,190,201,89"/>
            <Option type="QString" name="outline_color" value="180,190,201,255"/>
            <Option type="QString" name="outline_width" value="0.168"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="color" value="230,159,0,89"/>
            <Option type="QString" name="outline_color" value="230,159,0,255"/>
            <Option type="QString" name="outline_width" value="0.28"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="color" value="0,114,178,89"/>
            <Option type="QString" name="outline_color" value="0,114,178,255"/>
            <Option type="QString" name="outline_width" value="0.28"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill" alpha="1" clip_to_extent="1">
        <layer class="SimpleFill" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="color" value="213,94,0,89"/>
            <Option type="QString" name="outline_color" value="213,94,0,255"/>
            <Option type="QString" name="outline_width" value="0.7"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
