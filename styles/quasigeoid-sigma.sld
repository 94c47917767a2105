<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>quasigeoid-sigma</Name>
    <UserStyle>
      <Title>Standard error of ζ</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ChannelSelection>
              <GrayChannel>
                <SourceChannelName>1</SourceChannelName>
              </GrayChannel>
            </ChannelSelection>
            <ColorMap>
              <ColorMapEntry color="#fcf0b2" quantity="0" label="0 m"/>
              <ColorMapEntry color="#fec88c" quantity="0.025" label="0.025 m"/>
              <ColorMapEntry color="#fe9d6c" quantity="0.05" label="0.05 m"/>
              <ColorMapEntry color="#f7725c" quantity="0.075" label="0.075 m"/>
              <ColorMapEntry color="#df4a68" quantity="0.1" label="0.1 m"/>
              <ColorMapEntry color="#b0357b" quantity="0.125" label="0.125 m"/>
              <ColorMapEntry color="#802582" quantity="0.15" label="0.15 m"/>
              <ColorMapEntry color="#52137c" quantity="0.175" label="0.175 m"/>
              <ColorMapEntry color="#251255" quantity="0.2" label="0.2 m"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
