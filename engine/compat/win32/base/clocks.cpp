// Clocks, the calendar and Sleep.
#include <sys/time.h>

#include <chrono>
#include <thread>

#include <windows.h>

namespace {

/// The clocks start from here, because games take a time of 0 to be long ago.
constexpr std::chrono::minutes kUptimeAtStart{10};
using PerformanceTicks = std::chrono::duration<LONGLONG, std::ratio<1, 10'000'000>>;

std::chrono::nanoseconds sinceStart() {
    static const auto kStart = std::chrono::steady_clock::now();
    return std::chrono::steady_clock::now() - kStart;
}
[[maybe_unused]] const std::chrono::nanoseconds kStartsTheClock = sinceStart();

void readCalendar(SYSTEMTIME* to, tm* (*split)(const time_t*, tm*)) {
    timespec now{};
    clock_gettime(CLOCK_REALTIME, &now);
    tm parts{};
    split(&now.tv_sec, &parts);
    const auto word = [](long number) { return static_cast<WORD>(number); };
    if (to == nullptr) return;
    *to = {word(parts.tm_year + 1900), word(parts.tm_mon + 1), word(parts.tm_wday), word(parts.tm_mday),
           word(parts.tm_hour),        word(parts.tm_min),     word(parts.tm_sec),  word(now.tv_nsec / 1'000'000)};
}

}  // namespace

ULONGLONG GetTickCount64() {
    return std::chrono::floor<std::chrono::milliseconds>(kUptimeAtStart + sinceStart()).count();
}
clock_t sprite9Clock() { return std::chrono::floor<std::chrono::milliseconds>(sinceStart()).count(); }

BOOL QueryPerformanceCounter(LARGE_INTEGER* count) {
    if (count != nullptr) count->QuadPart = std::chrono::floor<PerformanceTicks>(kUptimeAtStart + sinceStart()).count();
    return count != nullptr;
}

BOOL QueryPerformanceFrequency(LARGE_INTEGER* frequency) {
    if (frequency != nullptr) frequency->QuadPart = PerformanceTicks::period::den;
    return frequency != nullptr;
}

void GetLocalTime(SYSTEMTIME* time) { readCalendar(time, localtime_r); }
void GetSystemTime(SYSTEMTIME* time) { readCalendar(time, gmtime_r); }

int mingw_gettimeofday(timeval* now, void* /*zone*/) { return gettimeofday(now, nullptr); }

void Sleep(DWORD milliseconds) {
    if (milliseconds == 0) std::this_thread::yield();
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
}
