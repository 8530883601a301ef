xsd_add_test(dialects_test)
