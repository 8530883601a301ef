xsd_add_test(structure_test)
xsd_add_test(identity_test)
