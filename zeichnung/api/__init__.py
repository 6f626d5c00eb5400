"""The public functions, a module for each command. The command line and the web page call these."""
