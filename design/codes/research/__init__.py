"""Methods that no code in force prints, in kgf and cm."""
