<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Anomaly within 25 mGal" filter="ELSE"/>
      <rule key="1" symbol="1" label="Below −25 mGal" filter="anomaly &lt; -25"/>
      <rule key="2" symbol="2" label="25 mGal or more" filter="anomaly &gt;= 25"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="1.68"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="0,114,178,255"/>
            <Option type="QString" name="size" value="2.24"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="230,159,0,255"/>
            <Option type="QString" name="size" value="2.24"/>
            <Option type="QString" name="outline_color" value="27,36,48,255"/>
            <Option type="QString" name="outline_width" value="0.224"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
