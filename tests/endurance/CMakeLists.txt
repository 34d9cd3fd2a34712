if(NOT TARGET sprite9::d3d9)
    return()
endif()

sprite9_add_test(endurance SOURCES ../image/corpus.cpp files_test.cpp soak_test.cpp LIBRARIES sprite9::d3d9 sprite9::text)
target_include_directories(endurance_tests SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
# With threads, llvmpipe's own pool of scenes grows as the scheduler pleases, and would be counted as a leak.
set_tests_properties(endurance PROPERTIES ENVIRONMENT LP_NUM_THREADS=0)

# The sanitizers need more address space than any cap leaves, and macOS does not enforce one.
if(NOT SPRITE9_SANITIZE AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    sprite9_add_test(memory_cap SOURCES memory_cap_test.cpp LIBRARIES sprite9::d3d9)
endif()
