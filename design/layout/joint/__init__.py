"""The solids of a joint: its members, the way each bar takes, and the parts that the program proposes."""
