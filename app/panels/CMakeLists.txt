target_sources(studio PRIVATE
    inspector.cpp
    inspector_browser.cpp
    instance_model.cpp
    instance_outline.cpp
    outline_model.cpp
    outline_panel.cpp
    panel_tree.cpp
    problem_list.cpp
    problem_model.cpp
    property_form.cpp
    quick_picker.cpp
    result_list.cpp
    row_delegate.cpp)
