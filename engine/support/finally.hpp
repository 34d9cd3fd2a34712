#pragma once

#include <utility>

namespace sprite9::support {

/// Runs an action when the scope is left, by an exception too.
template <class Action>
class Finally {
public:
    explicit Finally(Action action) : action_(std::move(action)) {}
    Finally(const Finally&) = delete;
    Finally& operator=(const Finally&) = delete;
    ~Finally() { action_(); }

private:
    Action action_;
};

}  // namespace sprite9::support
