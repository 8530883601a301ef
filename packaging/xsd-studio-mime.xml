<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-xsd+xml">
    <comment>XML schema</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.xsd" weight="60"/>
  </mime-type>
  <mime-type type="application/x-xsd-studio-project">
    <comment>XSD Studio project</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.xsdproj"/>
  </mime-type>
</mime-info>
