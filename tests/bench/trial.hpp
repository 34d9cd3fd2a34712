// One contender on one workload. Each trial is a process of its own, so that no library inherits another's state.
#pragma once

#include <filesystem>
#include <string>

#include "workload.hpp"

namespace bench {

enum class Measure {
    Submit,  ///< Under GALLIUM_NOOP=1, where Mesa draws nothing.
    Frame,
};

struct TrialResult {
    double milliseconds = 0;  ///< The median frame.
    double megabytes = 0;     ///< How far drawing raised the process's peak memory.
};

/// Starts `program --trial ...` and waits for it. Unless `picture` is empty, the last frame is saved there.
TrialResult spawnTrial(const std::string& program, const std::string& contender, const Workload& workload,
                       Measure measure, const std::filesystem::path& picture = {});

/// The other side: runs the trial and prints its result.
void runTrial(const std::string& contender, const Workload& workload, const std::filesystem::path& picture);

double median(std::vector<double> values);

}  // namespace bench
