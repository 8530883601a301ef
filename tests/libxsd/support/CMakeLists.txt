xsd_add_test(support_test)
