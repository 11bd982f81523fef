"""The ranges that the SRS allows its inputs."""
