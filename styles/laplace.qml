<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Laplace station" filter="ELSE"/>
      <rule key="1" symbol="1" label="Flagged Laplace station" filter="flag = 1"/>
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
</qgis>
