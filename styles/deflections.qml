<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Deflection" filter="ELSE"/>
      <rule key="1" symbol="1" label="Suspected blunder" filter="flag = 1"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="27,36,48,255"/>
            <Option type="QString" name="line_width" value="0.28"/>
          </Option>
        </layer>
        <layer class="MarkerLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="placement" value="lastvertex"/>
            <Option type="QString" name="rotate" value="1"/>
          </Option>
          <symbol name="@0@1" type="marker" alpha="1">
            <layer class="SimpleMarker" enabled="1" pass="0">
              <Option type="Map">
                <Option type="QString" name="name" value="filled_arrowhead"/>
                <Option type="QString" name="color" value="27,36,48,255"/>
                <Option type="QString" name="size" value="1.68"/>
                <Option type="QString" name="outline_color" value="27,36,48,255"/>
                <Option type="QString" name="outline_width" value="0.224"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="213,94,0,255"/>
            <Option type="QString" name="line_width" value="0.56"/>
          </Option>
        </layer>
        <layer class="MarkerLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="placement" value="lastvertex"/>
            <Option type="QString" name="rotate" value="1"/>
          </Option>
          <symbol name="@1@1" type="marker" alpha="1">
            <layer class="SimpleMarker" enabled="1" pass="0">
              <Option type="Map">
                <Option type="QString" name="name" value="filled_arrowhead"/>
                <Option type="QString" name="color" value="213,94,0,255"/>
                <Option type="QString" name="size" value="2.52"/>
                <Option type="QString" name="outline_color" value="27,36,48,255"/>
                <Option type="QString" name="outline_width" value="0.224"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
