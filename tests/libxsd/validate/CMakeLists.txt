xsd_add_test(structure_test)
xsd_add_test(identity_test)
xsd_add_test(xsd11_test)
xsd_add_test(psvi_test)
