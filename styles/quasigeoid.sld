<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>quasigeoid</Name>
    <UserStyle>
      <Title>Quasigeoid height</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ChannelSelection>
              <GrayChannel>
                <SourceChannelName>1</SourceChannelName>
              </GrayChannel>
            </ChannelSelection>
            <ColorMap>
              <ColorMapEntry color="#463480" quantity="-110" label="-110 m"/>
              <ColorMapEntry color="#3a538b" quantity="-85" label="-85 m"/>
              <ColorMapEntry color="#2e6f8e" quantity="-60" label="-60 m"/>
              <ColorMapEntry color="#23898e" quantity="-35" label="-35 m"/>
              <ColorMapEntry color="#1fa287" quantity="-10" label="-10 m"/>
              <ColorMapEntry color="#3bbb75" quantity="15" label="15 m"/>
              <ColorMapEntry color="#73d056" quantity="40" label="40 m"/>
              <ColorMapEntry color="#b8de29" quantity="65" label="65 m"/>
              <ColorMapEntry color="#fde725" quantity="90" label="90 m"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
