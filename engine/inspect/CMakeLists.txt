target_sources(sprite9 PRIVATE
    frame_recorder.cpp
    inspector.cpp
    overlay_painter.cpp
    picture_log.cpp
    report.cpp
    sort_trials.cpp
    state_list.cpp)
