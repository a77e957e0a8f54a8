<?xml version="1.0" encoding="UTF-8"?>
<!-- Publishes streams as a styled layer of the store vectors. In GeoServer, send it as an administrator. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:wcs="http://www.opengis.net/wcs/2.0">
  <ows:Identifier>gs:Import</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>features</ows:Identifier>
      <wps:Reference mimeType="application/json" xlink:href="http://geoserver/wps" method="POST">
        <wps:Body>
          <wps:Execute service="WPS" version="1.0.0">
            <ows:Identifier>shepard:Streams</ows:Identifier>
            <wps:DataInputs>
              <wps:Input>
                <ows:Identifier>dem</ows:Identifier>
                <wps:Reference mimeType="image/tiff" xlink:href="http://geoserver/wcs" method="POST">
                  <wps:Body>
                    <wcs:GetCoverage service="WCS" version="2.0.1">
                      <wcs:CoverageId>geoshepard__jacksboro-dem</wcs:CoverageId>
                    </wcs:GetCoverage>
                  </wps:Body>
                </wps:Reference>
              </wps:Input>
              <wps:Input>
                <ows:Identifier>threshold</ows:Identifier>
                <wps:Data><wps:LiteralData>2</wps:LiteralData></wps:Data>
              </wps:Input>
            </wps:DataInputs>
            <wps:ResponseForm>
              <wps:RawDataOutput mimeType="application/json">
                <ows:Identifier>result</ows:Identifier>
              </wps:RawDataOutput>
            </wps:ResponseForm>
          </wps:Execute>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>workspace</ows:Identifier>
      <wps:Data><wps:LiteralData>geoshepard</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>store</ows:Identifier>
      <wps:Data><wps:LiteralData>vectors</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>name</ows:Identifier>
      <wps:Data><wps:LiteralData>streams</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>styleName</ows:Identifier>
      <wps:Data><wps:LiteralData>geoshepard-streams</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput>
      <ows:Identifier>layerName</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
