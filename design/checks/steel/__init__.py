"""The steel code's rules: moment connections, the frame at a joint, and bare steel sections."""
