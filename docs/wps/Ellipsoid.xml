<?xml version="1.0" encoding="UTF-8"?>
<!-- The length in metres of one degree of the meridian, centred on lat and derived from WGS 84. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Ellipsoid</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>observations</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,degree
Peru,0.5,110574.3886
Cape,-33.3,110909.8187
France,49.4,111217.4763
Lapland,66.3,111511.7819]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv">
      <ows:Identifier>ellipsoid</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
