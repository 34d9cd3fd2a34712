# Stands for glm, which makes a target named uninstall even when there is one.
add_library(glm-header-only INTERFACE)
add_library(glm INTERFACE)
add_library(glm::glm ALIAS glm)
target_link_libraries(glm INTERFACE glm-header-only)
if(GLM_BUILD_INSTALL)
    add_custom_target(uninstall)
endif()
