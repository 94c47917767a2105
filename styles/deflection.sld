<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>deflection</Name>
    <UserStyle>
      <Title>Deflection xi</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ChannelSelection>
              <GrayChannel>
                <SourceChannelName>1</SourceChannelName>
              </GrayChannel>
            </ChannelSelection>
            <ColorMap>
              <ColorMapEntry color="#463480" quantity="-20" label="-20″"/>
              <ColorMapEntry color="#3a538b" quantity="-15" label="-15″"/>
              <ColorMapEntry color="#2e6f8e" quantity="-10" label="-10″"/>
              <ColorMapEntry color="#23898e" quantity="-5" label="-5″"/>
              <ColorMapEntry color="#1fa287" quantity="0" label="0″"/>
              <ColorMapEntry color="#3bbb75" quantity="5" label="5″"/>
              <ColorMapEntry color="#73d056" quantity="10" label="10″"/>
              <ColorMapEntry color="#b8de29" quantity="15" label="15″"/>
              <ColorMapEntry color="#fde725" quantity="20" label="20″"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
