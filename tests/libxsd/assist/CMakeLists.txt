xsd_add_test(completion_test)
xsd_add_test(editing_test)
xsd_add_test(refactoring_test)
