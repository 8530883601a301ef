xsd_add_test(document_test)
xsd_add_test(reader_test)
xsd_add_test(locator_test)
