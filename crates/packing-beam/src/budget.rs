/// How long a search may go on.
///
/// Work is counted in placed blocks, each about a microsecond. A `u64` is a fixed amount of it,
/// and gives the same load on any machine and any number of threads.
pub trait Budget: Sync {
    /// The work still allowed once `done` has been done. The search sizes its beam to end with it.
    ///
    /// It is asked again at each depth, so an estimate from the clock will do.
    fn work_left(&self, done: u64) -> u64;

    /// Whether to stop at once. It is asked before each greedy completion but the first.
    fn is_interrupted(&self) -> bool {
        false
    }
}

impl Budget for u64 {
    fn work_left(&self, done: u64) -> u64 {
        self.saturating_sub(done)
    }
}
