"""The SRC code, by its chapters, in kgf and cm. Where the draft differs from 2011, its form stands beside."""
