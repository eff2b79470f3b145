"""Programs in which two CPUs race for the same storage, and count what the architecture forbids."""
