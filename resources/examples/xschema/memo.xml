<?xml version="1.0" encoding="UTF-8"?>
<?XSchema SystemID="memo.xsc"?>
<memo urgency="high">
  <to>All staff</to>
  <paragraph>The library closes early on Friday.</paragraph>
</memo>
