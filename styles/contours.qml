<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules>
      <rule key="0" symbol="0" label="Contour" filter="ELSE"/>
      <rule key="1" symbol="1" label="Every fifth" filter="major = 1"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,255,255,255"/>
            <Option type="QString" name="line_width" value="0.168"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,255,255,255"/>
            <Option type="QString" name="line_width" value="0.392"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="rule-based">
    <rules>
      <rule description="Contour" filter="ELSE">
        <settings>
          <text-style fieldName="n" fontSize="8" fontWeight="75" textColor="27,36,48,255">
            <text-buffer bufferDraw="1" bufferSize="0.5" bufferColor="255,255,255,255"/>
          </text-style>
          <placement placement="2" placementFlags="9" repeatDistance="120"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
      <rule description="Every fifth" filter="major = 1">
        <settings>
          <text-style fieldName="n" fontSize="8" fontWeight="75" textColor="27,36,48,255">
            <text-buffer bufferDraw="1" bufferSize="0.5" bufferColor="255,255,255,255"/>
          </text-style>
          <placement placement="2" placementFlags="9" repeatDistance="120"/>
          <rendering drawLabels="1" obstacle="0"/>
        </settings>
      </rule>
    </rules>
  </labeling>
</qgis>
