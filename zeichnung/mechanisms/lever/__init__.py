"""The detached lever escapement, after Stoppok or Giebel."""
