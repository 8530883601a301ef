xsd_add_test(model_test)
