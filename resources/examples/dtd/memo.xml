<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE memo SYSTEM "memo.dtd">
<memo urgency="high">
  <to>All staff</to>
  <paragraph id="hours">The library closes <emphasis>early</emphasis> on Friday.</paragraph>
  <paragraph>Please tell the readers. <see target="hours"/></paragraph>
</memo>
