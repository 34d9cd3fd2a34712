// Where a key press enters the layer. It goes from the engine's window to the input state, which the polling calls
// read, and on to the message queue, which the game's loop reads.
#pragma once

namespace sprite9::win32 {

/// Takes in what has happened in every window. It never waits, and runs no code of the game's.
void pumpEvents();
/// For calls that a game makes many times a frame: at most once a millisecond.
void pumpEventsIfDue();

/// Whether SPRITE9_FRAMES is set, which means that nobody is there to answer.
bool runsByScript();

}  // namespace sprite9::win32
