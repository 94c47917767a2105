<?xml version="1.0" encoding="UTF-8"?>
<!-- The start of Villarceau's table for the Caucasus, laid along a meridian. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Profile</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>stations</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,lon,xi
x000,42.000000,44.5,0.0
x010,42.166667,44.5,15.2
x020,42.333333,44.5,24.5
x030,42.500000,44.5,27.0
x040,42.666667,44.5,25.5]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
