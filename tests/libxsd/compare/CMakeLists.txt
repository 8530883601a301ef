xsd_add_test(compare_test)
