xsd_add_test(test_structure)
xsd_add_test(test_identity)
