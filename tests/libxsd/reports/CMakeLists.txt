xsd_add_test(reports_test)
