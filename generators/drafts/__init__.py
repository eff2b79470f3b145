"""What a case is asked to be, in the terms of the machine that it runs on."""
