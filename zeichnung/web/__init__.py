"""The workbench: one page, and the routes that it calls. They are its own, and no public interface."""
