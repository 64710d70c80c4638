"""What a writer may have meant by each word or phrase, and how likely such a slip is whatever its context."""
