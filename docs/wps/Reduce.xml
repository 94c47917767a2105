<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up sight without refraction. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>plumbline:Reduce</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>sights</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[from,to,astro_azi,zenith,dist
A,B,27.3614190,84.8879935,5028.3707]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>stations</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[id,lat,lon,h_ortho,n,xi,eta
A,46.50,8.00,1200.0,50.00,-3.7,2.7
B,46.54,8.03,1650.0,50.06,-4.2,2.4]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>refraction</ows:Identifier>
      <wps:Data><wps:LiteralData>0</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/csv">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
