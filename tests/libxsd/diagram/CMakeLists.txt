xsd_add_test(views_test)
