<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>shaded</Name>
    <UserStyle>
      <Title>Relative geoid height</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="plumbline:Geoid">
            <ogc:Function name="parameter">
              <ogc:Literal>stations</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>output</ogc:Literal>
              <ogc:Literal>shaded</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputBBOX</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>wms_bbox</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputHeight</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>wms_height</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputWidth</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>wms_width</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <RasterSymbolizer>
            <ChannelSelection>
              <GrayChannel>
                <SourceChannelName>1</SourceChannelName>
              </GrayChannel>
            </ChannelSelection>
            <ColorMap>
              <ColorMapEntry color="#463480" quantity="-8" label="-8 m"/>
              <ColorMapEntry color="#3a538b" quantity="-6" label="-6 m"/>
              <ColorMapEntry color="#2e6f8e" quantity="-4" label="-4 m"/>
              <ColorMapEntry color="#23898e" quantity="-2" label="-2 m"/>
              <ColorMapEntry color="#1fa287" quantity="0" label="0 m"/>
              <ColorMapEntry color="#3bbb75" quantity="2" label="2 m"/>
              <ColorMapEntry color="#73d056" quantity="4" label="4 m"/>
              <ColorMapEntry color="#b8de29" quantity="6" label="6 m"/>
              <ColorMapEntry color="#fde725" quantity="8" label="8 m"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="plumbline:Geoid">
            <ogc:Function name="parameter">
              <ogc:Literal>stations</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>output</ogc:Literal>
              <ogc:Literal>shaded</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputBBOX</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>wms_bbox</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputHeight</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>wms_height</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputWidth</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>wms_width</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <RasterSymbolizer>
            <ChannelSelection>
              <GrayChannel>
                <SourceChannelName>2</SourceChannelName>
              </GrayChannel>
            </ChannelSelection>
            <ColorMap>
              <ColorMapEntry color="#000000" quantity="0" opacity="0.6"/>
              <ColorMapEntry color="#000000" quantity="0.707" opacity="0"/>
              <ColorMapEntry color="#ffffff" quantity="0.708" opacity="0"/>
              <ColorMapEntry color="#ffffff" quantity="1" opacity="0.3"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
        <VendorOption name="inclusion">mapOnly</VendorOption>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
